/** What a folder says of itself: book.toml, mkdocs.yml and SUMMARY.md. */
@NullMarked
package io.pullmark.site.project;

import org.jspecify.annotations.NullMarked;
