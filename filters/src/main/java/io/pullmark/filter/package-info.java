/**
 * Filters, and helpers for writing your own. All are lazy, keep events balanced, keep spans, can be
 * shared between threads, and compose in any order.
 */
package io.pullmark.filter;
