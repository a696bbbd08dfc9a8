package io.minpower.job.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's codecs, which tell the size of each page before they unpack it. */
record MeteredCodecs(CompressionCodecFactory codecs, IntConsumer pages)
    implements CompressionCodecFactory {
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    return codecs.getCompressor(name);
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    BytesInputDecompressor codec = codecs.getDecompressor(name);
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput bytes, int size) throws IOException {
        pages.accept(size);
        return codec.decompress(bytes, size);
      }

      @Override
      public void decompress(ByteBuffer input, int packed, ByteBuffer output, int size)
          throws IOException {
        pages.accept(size);
        codec.decompress(input, packed, output, size);
      }

      @Override
      public void release() {
        codec.release();
      }
    };
  }

  @Override
  public void release() {
    codecs.release();
  }
}
