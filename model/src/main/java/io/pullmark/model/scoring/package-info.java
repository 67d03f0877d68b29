/** Internal: the weights summed in advance, and the loop that tags a sentence with them. */
package io.pullmark.model.scoring;
