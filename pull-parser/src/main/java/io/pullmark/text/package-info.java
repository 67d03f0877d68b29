/** Internal: the spec's lexical rules, as functions of plain characters. */
package io.pullmark.text;
