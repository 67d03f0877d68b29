/** Internal: how a word is spelled for a model, and the features that are made of it. */
package io.pullmark.model.features;
