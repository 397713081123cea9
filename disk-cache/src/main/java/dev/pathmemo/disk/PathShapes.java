package dev.pathmemo.disk;

import java.net.URI;
import java.nio.file.Path;

/** Shapes a path. On Unix that is bytes, of which {@code toString} shows what the locale can. */
final class PathShapes {
  private static final char UNDECODABLE = '\uFFFD';

  private PathShapes() {}

  static Shape of(Path path) {
    String type = Path.class.getName();
    String text = path.toString();
    if (text.chars().allMatch(c -> c < 128) || !path.getFileSystem().getSeparator().equals("/")) {
      return Shape.text(type, text);
    } else if (text.indexOf(UNDECODABLE) < 0
        && "UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      return Shape.text(type, text);
    }
    // Only a URI shows the bytes, and its getPath reads them as UTF-8 in every locale.
    URI uri = path.getFileSystem().getPath("/").resolve(path).toUri();
    return uri.getPath().indexOf(UNDECODABLE) < 0
        ? Shape.text(type, trim(uri.getPath(), path))
        : Shape.text(type + " bytes", trim(uri.getRawPath(), path));
  }

  /** Takes off the root that a relative path was given, and the slash that a directory gets. */
  private static String trim(String name, Path path) {
    return name.substring(path.isAbsolute() ? 0 : 1, name.length() - (name.endsWith("/") ? 1 : 0));
  }
}
