/** What a parser can be configured with. */
package io.pullmark.options;
