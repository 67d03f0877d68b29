/** Internal: keeps costly objects between documents. It is exported to the HTML writer too. */
package io.pullmark.pool;
