package io.minpower.job.files;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;

/**
 * Locations as Parquet wants them. Its own adapters would pick the checksumming local file system.
 */
public final class ParquetFiles {
  private ParquetFiles() {}

  /** Its failures are {@link StorageFailure}s. */
  static InputFile input(Location file) {
    long length =
        stored(
            () -> file.entry().orElseThrow(() -> new FileNotFoundException(file.name())).bytes());
    return new InputFile() {
      @Override
      public long getLength() {
        return length;
      }

      @Override
      public SeekableInputStream newStream() {
        return stream(stored(file::open), length);
      }

      @Override
      public String toString() {
        return file.name();
      }
    };
  }

  private static <T> T stored(IOSupplier<T> request) {
    try {
      return request.get();
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private static SeekableInputStream stream(FSDataInputStream in, long length) {
    InputStream bytes =
        new FilterInputStream(in) {
          @Override
          public int read() {
            return stored(in::read);
          }

          @Override
          public int read(byte[] target, int offset, int count) {
            return stored(
                () -> {
                  int read = in.read(target, offset, count);
                  if (read < 0 && ((FSDataInputStream) in).getPos() < length) {
                    throw new EOFException("the stream ended before the file");
                  }
                  return read;
                });
          }
        };
    return new DelegatingSeekableInputStream(bytes) {
      @Override
      public long getPos() {
        return stored(in::getPos);
      }

      @Override
      public void seek(long position) throws IOException {
        if (position < 0 || position > length) {
          throw new EOFException("it points outside itself");
        }
        stored(
            () -> {
              in.seek(position);
              return position;
            });
      }
    };
  }

  public static OutputFile output(FSDataOutputStream stream) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) {
        return HadoopStreams.wrap(stream);
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSize) {
        return create(blockSize);
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }
}
