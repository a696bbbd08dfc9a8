package io.minpower.job.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.words.BadInput;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.function.IOFunction;
import org.junit.jupiter.api.Test;

class ReservationTest {
  @Test
  void readsThatOutgrowTheHeapTogetherTakeTurnsAndAllEnd() throws Exception {
    // Nothing is allocated: each only says that it keeps half of the heap, step by step.
    long step = Runtime.getRuntime().maxMemory() / 20;
    CyclicBarrier allHold = new CyclicBarrier(3);
    AtomicInteger begun = new AtomicInteger();
    AtomicInteger whole = new AtomicInteger();
    IOFunction<Reservation, Integer> read =
        heap -> {
          if (begun.incrementAndGet() <= 3) {
            assertThatCode(allHold::await).doesNotThrowAnyException();
          }
          for (int part = 0; part < 10; part++) {
            heap.keep(step, 1);
            LockSupport.parkNanos(2_000_000);
          }
          int together = whole.incrementAndGet();
          LockSupport.parkNanos(20_000_000);
          whole.decrementAndGet();
          return together;
        };
    ExecutorService pool = Executors.newFixedThreadPool(3);
    for (Future<Integer> together :
        pool.invokeAll(
            Collections.<Callable<Integer>>nCopies(3, () -> Budget.OWN_PROCESS.around(0, read)),
            60,
            TimeUnit.SECONDS)) {
      assertThat(together.get()).isOne();
    }
    pool.shutdown();
    assertThat(begun.get()).as("some were crowded out").isGreaterThan(3);
  }

  @Test
  void whatCanNeverFitIsRefusedWithItsLine() {
    assertThatThrownBy(
            () ->
                Budget.OWN_PROCESS.around(
                    0,
                    heap -> {
                      heap.parsed(Runtime.getRuntime().maxMemory(), 7);
                      return 0;
                    }))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("line 7: too large");
  }

  @Test
  void aSmallerShareOfTheHeapRefusesSooner() {
    long half = Runtime.getRuntime().maxMemory() / 2;
    assertThat(Budget.OWN_PROCESS.refusal(half)).isEmpty();
    assertThat(new Budget(0.25).refusal(half)).isPresent();
  }
}
