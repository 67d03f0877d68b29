package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.List;

/**
 * The state of a site after a build.
 *
 * @param written how many files this build wrote
 * @param removed how many it deleted
 * @param diagnostics about all files, changed or not, with the worst last
 */
public record BuildResult(
    int pages,
    int copies,
    int written,
    int removed,
    List<Diagnostic> diagnostics,
    Duration duration) {}
