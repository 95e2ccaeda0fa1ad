package dev.turnpoint.app.internal.pipeline;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.filter.ThresholdFilter;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.util.FileSize;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/**
 * Sends Turnpoint's own log to standard error, and Kafka's and every other library's to a file
 * only. Logback finds this class as a service.
 */
public final class Logs extends ContextAwareBase implements Configurator {
  static final String OWN_FILE = "turnpoint.log";

  private static final String OURS = "dev.turnpoint";
  private static final String CONSOLE = "console";
  private static final String FILE = "file";

  /** Names in a message come from users' files; a control character must not forge a line. */
  private static final String MESSAGE = "%replace(%msg){'\\p{Cntrl}',' '}%n";

  private static final String TIME = "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level ";

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
    Logger ours = loggers.getLogger(OURS);
    ours.setLevel(Level.INFO);
    ours.setAdditive(false);
    toConsole(loggers, Level.WARN, "turnpoint: " + MESSAGE);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Shows the work as it is done, as a server should, where other commands show only trouble. */
  public static void showProgress() {
    toConsole(loggers(), Level.INFO, TIME + MESSAGE);
  }

  /** Begins turnpoint.log and kafka.log in a folder; each keeps three older files of 10 MB. */
  public static void toDirectory(Path directory) {
    Logger root = loggers().getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.INFO);
    toFile(root, directory.resolve("kafka.log"), TIME + "[%thread] %logger{0}: %msg%n");
    toFile(loggers().getLogger(OURS), directory.resolve(OWN_FILE), TIME + MESSAGE);
  }

  private static LoggerContext loggers() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }

  private static void toConsole(LoggerContext loggers, Level least, String pattern) {
    ThresholdFilter filter = new ThresholdFilter();
    filter.setLevel(least.toString());
    filter.start();
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setTarget("System.err");
    console.addFilter(filter);
    attach(loggers.getLogger(OURS), CONSOLE, console, pattern + "%nopex");
  }

  private static void toFile(Logger logger, Path file, String pattern) {
    var previous = logger.getAppender(FILE);
    if (previous != null) {
      previous.stop();
    }
    RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
    appender.setContext(logger.getLoggerContext());
    appender.setFile(file.toString());
    FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
    rolling.setContext(logger.getLoggerContext());
    rolling.setParent(appender);
    rolling.setFileNamePattern(file.toString().replace("%", "\\%") + ".%i");
    rolling.setMaxIndex(3);
    rolling.start();
    SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
    trigger.setMaxFileSize(FileSize.valueOf("10MB"));
    trigger.start();
    appender.setRollingPolicy(rolling);
    appender.setTriggeringPolicy(trigger);
    attach(logger, FILE, appender, pattern);
  }

  private static void attach(
      Logger logger, String name, OutputStreamAppender<ILoggingEvent> appender, String pattern) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(logger.getLoggerContext());
    encoder.setCharset(StandardCharsets.UTF_8);
    encoder.setPattern(pattern);
    encoder.start();
    appender.setContext(logger.getLoggerContext());
    appender.setName(name);
    appender.setEncoder(encoder);
    appender.start();
    logger.detachAppender(name);
    logger.addAppender(appender);
  }
}
