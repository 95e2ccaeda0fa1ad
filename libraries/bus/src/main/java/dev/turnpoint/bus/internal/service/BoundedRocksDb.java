package dev.turnpoint.bus.internal.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.NativeLibraryLoader;
import org.rocksdb.Options;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds a store to a few megabytes of memory; by default each may take about a hundred. */
public final class BoundedRocksDb implements RocksDBConfigSetter {
  private static final long WRITE_BUFFER_BYTES = 2L << 20;

  private static final Logger LOG = LoggerFactory.getLogger(BoundedRocksDb.class);

  /** One cache for the process, made when the first store opens and never closed. */
  private static final class LazyCache {
    static final Cache CACHE = new LRUCache(4L << 20);
  }

  /**
   * Loads RocksDB's native library from a folder of ours. Left to itself it unpacks 15 MB under a
   * new name in the temporary folder, where each killed process leaves a copy.
   */
  public static void unpackInto(Path directory) {
    try {
      Files.createDirectories(directory);
      NativeLibraryLoader.getInstance().loadLibrary(directory.toString());
    } catch (IOException | UnsatisfiedLinkError e) {
      LOG.info(
          "RocksDB will use the temporary folder, as {} does not serve: {}",
          directory,
          e.toString());
    }
  }

  @Override
  public void setConfig(String store, Options options, Map<String, Object> config) {
    BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
    options.setTableFormatConfig(table.setBlockCache(LazyCache.CACHE));
    options.setWriteBufferSize(WRITE_BUFFER_BYTES);
    options.setMaxWriteBufferNumber(2);
  }

  @Override
  public void close(String store, Options options) {}
}
