/** A language server that checks prose and links as they are typed. */
package io.pullmark.lsp;
