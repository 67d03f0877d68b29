/** Internal: a model's content, and its binary and JSON forms. */
package io.pullmark.model.storage;
