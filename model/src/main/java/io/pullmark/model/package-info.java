/**
 * Part-of-speech models. {@link io.pullmark.model.Model} loads, stores and runs one, and {@link
 * io.pullmark.model.Trainer} makes one from a {@link io.pullmark.model.Treebank}.
 */
package io.pullmark.model;
