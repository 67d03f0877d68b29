/** Internal: learns weights and word lists from tagged sentences and WordNet. */
package io.pullmark.model.training;
