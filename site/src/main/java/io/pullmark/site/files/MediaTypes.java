package io.pullmark.site.files;

import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;

/** The media type that a file's name suggests. */
public final class MediaTypes {
  private MediaTypes() {}

  /** Java's own table lacks some types of the web, and names no charsets. */
  public static String of(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "html", "htm" -> "text/html; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "js", "mjs" -> "text/javascript; charset=utf-8";
      case "txt" -> "text/plain; charset=utf-8";
      case "svg" -> "image/svg+xml";
      case "avif", "webp" -> "image/" + extension;
      case "ico" -> "image/x-icon";
      case "woff", "woff2" -> "font/" + extension;
      case "mp3" -> "audio/mpeg";
      case "m4a" -> "audio/mp4";
      case "ogg", "oga", "opus" -> "audio/ogg";
      case "aac", "flac", "wav" -> "audio/" + extension;
      case "mp4", "webm" -> "video/" + extension;
      case "mov" -> "video/quicktime";
      case "mkv" -> "video/x-matroska";
      case "m4v" -> "video/mp4";
      case "bmp" -> "image/bmp";
      case "ogv" -> "video/ogg";
      case "vtt" -> "text/vtt; charset=utf-8";
      case "json", "wasm" -> "application/" + extension;
      default ->
          Objects.requireNonNullElse(
              URLConnection.guessContentTypeFromName("file." + extension),
              "application/octet-stream");
    };
  }
}
