/** Checks of English that need more than a pattern, with one file for each kind of mistake. */
package io.pullmark.grammar;
