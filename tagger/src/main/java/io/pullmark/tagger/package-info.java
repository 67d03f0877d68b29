/** Parts of speech for the prose of a document. Start at {@link io.pullmark.tagger.Tagger}. */
package io.pullmark.tagger;
