package io.pullmark.lsp;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The one thread that touches the server's state. It takes messages in the order they came. */
final class Worker {
  private final ExecutorService thread = daemonThread("pullmark-lsp-worker");
  private volatile @Nullable LanguageClient client;

  static ExecutorService daemonThread(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  void connect(LanguageClient connected) {
    client = connected;
  }

  LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  /** A notification has no answer, so its failure goes to the editor's log. */
  void run(Runnable task) {
    thread.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException e) {
            client().logMessage(new MessageParams(MessageType.Error, "pullmark: " + e));
          }
        });
  }

  <T> CompletableFuture<T> answer(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, thread);
  }

  /** Waits for the messages that have come, and then for the checks that those have queued. */
  void finish() {
    answer(() -> "messages").join();
    answer(() -> "checks").join();
    thread.shutdown();
  }
}
