/** Qualified names, and prefixes that end in `.*`. docs/frameworks.md gives the evidence. */

/** Known by their simple names, whichever library they come from. */
export const HARMLESS_SIMPLE_NAMES = new Set([
  'CheckForNull',
  'GuardedBy',
  'NonNull',
  'Nonnull',
  'NotNull',
  'NullMarked',
  'NullUnmarked',
  'Nullable',
  'ParametersAreNonnullByDefault',
  'SuppressFBWarnings',
  'VisibleForTesting',
]);

/** They neither write a field, generate code from it, nor need a class or method to be overridable. */
export const HARMLESS = [
  'java.lang.Deprecated',
  'java.lang.FunctionalInterface',
  'java.lang.Override',
  'java.lang.SafeVarargs',
  'java.lang.SuppressWarnings',
  'java.lang.annotation.Native',
  'java.io.Serial',
  'java.beans.BeanProperty',
  'java.beans.JavaBean',
  'javax.swing.SwingContainer',
  'javax.annotation.concurrent.*',
  'jdk.internal.ValueBased',
  'jdk.internal.javac.PreviewFeature',
  'jdk.internal.vm.annotation.*',
  'android.annotation.SuppressLint',
  'android.annotation.TargetApi',
  'com.google.common.annotations.*',
  'com.google.errorprone.annotations.CanIgnoreReturnValue',
  'com.google.errorprone.annotations.CheckReturnValue',
  'com.google.errorprone.annotations.Immutable',
  'edu.umd.cs.findbugs.annotations.*',
  'net.jcip.annotations.*',
  'org.apiguardian.api.API',
  'org.jetbrains.annotations.*',
  'org.jspecify.annotations.*',
  'lombok.SneakyThrows',
  'lombok.extern.apachecommons.CommonsLog',
  'lombok.extern.flogger.Flogger',
  'lombok.extern.java.Log',
  'lombok.extern.jbosslog.JBossLog',
  'lombok.extern.log4j.Log4j',
  'lombok.extern.log4j.Log4j2',
  'lombok.extern.slf4j.Slf4j',
  'lombok.extern.slf4j.XSlf4j',
  'org.junit.Ignore',
  'org.junit.jupiter.api.Disabled',
  'org.junit.jupiter.api.DisplayName',
  'org.junit.jupiter.api.Nested',
  'org.junit.jupiter.api.Tag',
  'org.junit.jupiter.api.TestInstance',
];

/** They never write a field, but generate code from the instance fields or have the class proxied. */
export const HARMLESS_TO_FINAL_FIELDS = [
  'lombok.EqualsAndHashCode',
  'lombok.EqualsAndHashCode.*',
  'lombok.Getter',
  'lombok.ToString',
  'lombok.ToString.*',
  'jakarta.inject.Named',
  'jakarta.inject.Singleton',
  'javax.inject.Named',
  'javax.inject.Singleton',
  'com.google.inject.Singleton',
  'org.springframework.boot.autoconfigure.SpringBootApplication',
  'org.springframework.context.annotation.Configuration',
  'org.springframework.context.annotation.Primary',
  'org.springframework.context.annotation.Profile',
  'org.springframework.stereotype.Component',
  'org.springframework.stereotype.Controller',
  'org.springframework.stereotype.Repository',
  'org.springframework.stereotype.Service',
  'org.springframework.transaction.annotation.Transactional',
  'org.springframework.web.bind.annotation.ControllerAdvice',
  'org.springframework.web.bind.annotation.RequestMapping',
  'org.springframework.web.bind.annotation.RestController',
  'org.springframework.web.bind.annotation.RestControllerAdvice',
];

/** One of these on any member or supertype shows that a mapper fills the class's other fields too. */
export const MAPPING = [
  'com.fasterxml.jackson.annotation.*',
  'com.fasterxml.jackson.databind.annotation.*',
  'tools.jackson.databind.annotation.*',
  'com.google.gson.annotations.*',
  'jakarta.json.bind.annotation.*',
  'jakarta.persistence.*',
  'jakarta.xml.bind.annotation.*',
  'javax.json.bind.annotation.*',
  'javax.persistence.*',
  'javax.xml.bind.annotation.*',
];

/** In those packages, but they ask for injection or name a constructor, which fills the fields the ordinary way. */
export const NOT_MAPPING = new Set([
  'PersistenceContext',
  'PersistenceUnit',
  'JsonCreator',
  'JsonbCreator',
  'JsonValue',
]);

/** The instance fields on which `final` changes or breaks what a Lombok annotation generates. */
export const LOMBOK_CONFLICTS: Readonly<Record<string, 'all' | 'blank' | 'initialized'>> = {
  'lombok.AllArgsConstructor': 'initialized',
  'lombok.Builder': 'initialized',
  'lombok.Data': 'all',
  'lombok.NoArgsConstructor': 'blank',
  'lombok.RequiredArgsConstructor': 'blank',
  'lombok.Setter': 'all',
  'lombok.Value': 'all',
  'lombok.With': 'initialized',
  'lombok.experimental.NonFinal': 'all',
  'lombok.experimental.SuperBuilder': 'all',
  'lombok.experimental.WithBy': 'initialized',
  'lombok.experimental.Wither': 'initialized',
};

/** They do nothing that needs a subclass. */
export const NEVER_PROXIED = [
  ...Object.keys(LOMBOK_CONFLICTS).filter((name) => !/NonFinal|SuperBuilder/.test(name)),
  'lombok.EqualsAndHashCode',
  'lombok.Getter',
  'lombok.ToString',
  'java.beans.ConstructorProperties',
  'jdk.internal.reflect.CallerSensitive',
];
