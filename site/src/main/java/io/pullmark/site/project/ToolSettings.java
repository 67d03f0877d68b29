package io.pullmark.site.project;

import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.Folder;

/** The settings file of another generator. Keys that mean nothing here are passed over. */
interface ToolSettings {
  /** Returns the path of the folder of pages from the file's own, or nothing for the usual one. */
  String pagesFolder();

  Project toProject(Folder pages, NamedFile file, String text);
}
