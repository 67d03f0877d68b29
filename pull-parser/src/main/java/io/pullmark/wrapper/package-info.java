/**
 * Lets a pushed pipeline see through the wrappers and steps of {@code Events}, which adds nothing
 * to its API.
 */
package io.pullmark.wrapper;
