package io.pullmark.cli.input;

import io.pullmark.options.LimitExceededException;
import io.pullmark.site.SiteProblem;

/** The libraries' messages name no flags. These are the endings that the command adds to them. */
public final class FlagHints {
  public static final String MAX_NESTING = "--max-nesting";
  public static final String MAX_BUFFER = "--max-buffer";
  public static final String MAX_EXPANSION = "--max-expansion";

  static final String ENCODING = ", or name its encoding with --encoding";
  static final String METADATA = "; if it is text, use --enable-front-matter instead of -M";

  private FlagHints() {}

  /** Returns a problem's place and message, and the flag that would mend it. */
  public static String describe(SiteProblem problem) {
    return problem
        + switch (problem.kind()) {
          case ENCODING -> ENCODING;
          case LEFT_OUT_METADATA -> METADATA;
          case LIMIT -> forLimit((LimitExceededException) problem.cause().orElseThrow());
          case BROKEN_INCLUDE ->
              problem.message().endsWith("the source folder")
                  ? "; allow another with --include-from"
                  : "";
          case LOCALE -> ", or run bin/pullmark";
          case OUTPUT_IS_SOURCE -> " with -o";
          case PORT -> "; choose another with --port";
          default -> "";
        };
  }

  static String forLimit(LimitExceededException e) {
    return "; raise it with "
        + switch (e.limit()) {
          case NESTING -> MAX_NESTING;
          case BUFFERED_CHARS -> MAX_BUFFER;
          case EXPANSION -> MAX_EXPANSION;
        };
  }
}
