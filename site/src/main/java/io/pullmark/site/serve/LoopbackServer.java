package io.pullmark.site.serve;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;

/**
 * Takes HTTP requests from this machine, one to a connection.
 *
 * <p>The JDK's server won't do. Before any handler runs, it refuses a target that {@code
 * java.net.URI} does, and browsers send {@code [}, {@code ]} and a lone {@code %} as they are.
 */
final class LoopbackServer implements AutoCloseable {
  @FunctionalInterface
  interface Handler {
    void handle(HttpRequest request, HttpResponse response) throws IOException;
  }

  /** Browsers open connections ahead of need, and may never use them. */
  private static final int READ_TIMEOUT_MILLIS = 30_000;

  private static final int ACCEPT_RETRY_MILLIS = 100;

  private final ServerSocket listener;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> connections = ConcurrentHashMap.newKeySet();

  /** Takes a port, or any free one for 0. */
  LoopbackServer(int port) throws IOException {
    listener = new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
  }

  int port() {
    return listener.getLocalPort();
  }

  void start(Handler handler) {
    threads.execute(() -> acceptAll(handler));
  }

  @Override
  public void close() {
    threads.shutdownNow();
    closeQuietly(listener);
    connections.forEach(LoopbackServer::closeQuietly);
  }

  private void acceptAll(Handler handler) {
    try {
      while (!listener.isClosed()) {
        try {
          dispatch(listener.accept(), handler);
        } catch (IOException closedOrOutOfDescriptors) {
          Thread.sleep(ACCEPT_RETRY_MILLIS);
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void dispatch(Socket socket, Handler handler) {
    connections.add(socket);
    try {
      threads.execute(() -> converse(socket, handler));
    } catch (RejectedExecutionException closing) {
      closeQuietly(socket);
    }
  }

  private void converse(Socket socket, Handler handler) {
    try (socket) {
      socket.setSoTimeout(READ_TIMEOUT_MILLIS);
      socket.setTcpNoDelay(true);
      InputStream in = new BufferedInputStream(socket.getInputStream());
      answer(in, socket.getOutputStream(), handler);
      // Closing with input unread would reset the connection, and could lose the answer.
      socket.shutdownOutput();
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The browser has gone, as it does whenever a reader leaves a page or seeks in a recording.
    } finally {
      connections.remove(socket);
    }
  }

  private static void answer(InputStream in, OutputStream out, Handler handler) throws IOException {
    HttpRequest request;
    try {
      request = HttpRequest.read(in);
    } catch (ProtocolException e) {
      new HttpResponse(out, true)
          .sendMessage(HttpResponse.Status.BAD_REQUEST, String.valueOf(e.getMessage()));
      return;
    }
    handler.handle(request, new HttpResponse(out, !request.method().equals("HEAD")));
  }

  private static void closeQuietly(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      // Nothing more is to be sent on it.
    }
  }
}
