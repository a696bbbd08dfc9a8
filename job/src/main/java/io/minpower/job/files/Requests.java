package io.minpower.job.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;

/** Makes many requests to storage at once, since each may wait for a far server. */
public final class Requests implements Closeable {
  /** Within the connections that S3A keeps by default. */
  private static final int THREADS = 64;

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

  /** The answers in the items' order. If one fails, all others have ended before that is thrown. */
  public <T, R> List<R> map(List<T> items, IOFunction<T, R> request) throws IOException {
    if (items.size() == 1) {
      return List.of(request.apply(items.get(0)));
    }
    try {
      List<R> answers = new ArrayList<>();
      for (Future<R> answer :
          pool.invokeAll(
              items.stream().<Callable<R>>map(item -> () -> request.apply(item)).toList())) {
        answers.add(answer.get());
      }
      return answers;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for storage", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure
          ? failure
          : new IOException(String.valueOf(e.getCause()), e);
    }
  }

  public <T> void forEach(List<T> items, IOConsumer<T> change) throws IOException {
    map(
        items,
        item -> {
          change.accept(item);
          return true;
        });
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
