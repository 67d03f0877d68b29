package io.pullmark.wrapper;

import java.util.Iterator;

/** An iterator that gives just what another gives. */
public interface Wrapper {
  Iterator<?> wrapped();
}
