package io.pullmark.engine;

import io.pullmark.inline.InlineSyntax;
import io.pullmark.source.Settings;

/** All that the documents of one parser share. Immutable. */
public record ParserSetup(Settings settings, InlineSyntax inlineSyntax) {}
