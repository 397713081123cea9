package dev.pathmemo.disk;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;

/** The default file system, except that a test can refuse to replace or delete a file. */
final class FussyFileSystem extends FileSystem {
  interface Objection {
    void raise(Path file, List<CopyOption> optionsOfMove) throws IOException;
  }

  Objection objection = (file, options) -> {};

  private final FileSystemProvider provider = new Provider();

  Path wrap(Path path) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Forwarder(path));
  }

  static Path real(Object path) {
    return ((Forwarder) Proxy.getInvocationHandler(path)).path;
  }

  private final class Forwarder implements InvocationHandler {
    final Path path;

    Forwarder(Path path) {
      this.path = path;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
      if (method.getName().equals("getFileSystem")) {
        return FussyFileSystem.this;
      }
      Object[] unwrapped =
          Arrays.stream(arguments == null ? new Object[0] : arguments)
              .map(it -> it instanceof Proxy ? real(it) : it)
              .toArray();
      Object result = method.invoke(path, unwrapped);
      return result instanceof Path other ? wrap(other) : result;
    }
  }

  private final class Provider extends FileSystemProvider {
    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
      if (Files.exists(real(to))) {
        objection.raise(real(to), List.of(options));
      }
      Files.move(real(from), real(to), options);
    }

    @Override
    public void delete(Path path) throws IOException {
      objection.raise(real(path), List.of());
      Files.delete(real(path));
    }

    @Override
    @SuppressWarnings("StreamResourceLeak") // The caller closes it.
    public DirectoryStream<Path> newDirectoryStream(
        Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
      DirectoryStream<Path> children = Files.newDirectoryStream(real(folder), filter);
      return new DirectoryStream<>() {
        @Override
        public Iterator<Path> iterator() {
          return StreamSupport.stream(children.spliterator(), false).map(it -> wrap(it)).iterator();
        }

        @Override
        public void close() throws IOException {
          children.close();
        }
      };
    }

    @Override
    public SeekableByteChannel newByteChannel(
        Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
        throws IOException {
      return Files.newByteChannel(real(path), options, attributes);
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
      Files.createDirectory(real(path), attributes);
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
      real(path).getFileSystem().provider().checkAccess(real(path), modes);
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(
        Path path, Class<V> type, LinkOption... options) {
      return Files.getFileAttributeView(real(path), type, options);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(
        Path path, Class<A> type, LinkOption... options) throws IOException {
      return Files.readAttributes(real(path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
      throw unneeded();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
      throw unneeded();
    }

    @Override
    public String getScheme() {
      return "fussy";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
      throw unneeded();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
      throw unneeded();
    }

    @Override
    public Path getPath(URI uri) {
      throw unneeded();
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) {
      throw unneeded();
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
      throw unneeded();
    }

    @Override
    public boolean isHidden(Path path) {
      throw unneeded();
    }

    @Override
    public FileStore getFileStore(Path path) {
      throw unneeded();
    }
  }

  private static AssertionError unneeded() {
    return new AssertionError("The cache has no need of this");
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public void close() {}

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public String getSeparator() {
    throw unneeded();
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    throw unneeded();
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    throw unneeded();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    throw unneeded();
  }

  @Override
  public Path getPath(String first, String... more) {
    throw unneeded();
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    throw unneeded();
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw unneeded();
  }

  @Override
  public WatchService newWatchService() {
    throw unneeded();
  }
}
