/**
 * A short cut from the parser to the standard HTML writer, for when nothing stands between them. It
 * is not API, and is exported to that module alone.
 */
package io.pullmark.push;
