package app;

import lombok.*;
import lombok.experimental.NonFinal;
import lombok.experimental.SuperBuilder;
import lombok.extern.java.Log;

class Model {
  @Data static class DataInitialized {
    private Integer size = 1; // probe: `@Data`, initialized
  }

  @Data static class DataBlank {
    private Integer size; // probe: `@Data`, blank
    DataBlank() { size = 1; }
  }

  @Data static class DataUncalled {
    private Integer size = 1; // probe: `@Data`, initialized, setter never called in source
  }

  @Data static class DataStatic {
    private static Integer shared = 1; // probe: `@Data`, static
  }

  @Data static class DataWithoutSetter {
    @Setter(AccessLevel.NONE)
    private Integer size = 1; // probe: `@Data`, initialized, `@Setter(AccessLevel.NONE)` on the field
  }

  @Value static class ValueInitialized {
    private Integer size = 1; // probe: `@Value`, initialized
  }

  @Value static class ValueBlank {
    private Integer size; // probe: `@Value`, blank
    ValueBlank() { size = 1; }
  }

  @Value static class ValueNonFinal {
    @NonFinal
    private Integer size = 1; // probe: `@Value`, initialized, `@NonFinal` on the field
  }

  @Setter static class SetterInitialized {
    private Integer size = 1; // probe: `@Setter` on the class, initialized
  }

  @Setter static class SetterBlank {
    private Integer size; // probe: `@Setter` on the class, blank
    SetterBlank() { size = 1; }
  }

  @Setter static class SetterStatic {
    private static Integer shared = 1; // probe: `@Setter` on the class, static
  }

  static class FieldSetterInitialized {
    @Setter
    private Integer size = 1; // probe: `@Setter` on the field, initialized
  }

  static class FieldSetterBlank {
    @Setter
    private Integer size; // probe: `@Setter` on the field, blank
    FieldSetterBlank() { size = 1; }
  }

  static class FieldSetterStatic {
    @Setter
    private static Integer shared = 1; // probe: `@Setter` on the field, static
  }

  @Getter static class GetterOnClass {
    private Integer width = 1; // control: `@Getter` on the class, initialized
    private Integer height; // control: `@Getter` on the class, blank
    GetterOnClass() { height = 2; }
  }

  static class GetterOnField {
    @Getter
    private Integer depth = 1; // control: `@Getter` on the field, initialized
  }

  @Log @ToString @EqualsAndHashCode static class Described {
    private Integer weight = 1; // control: `@Log`, `@ToString`, `@EqualsAndHashCode`, initialized
  }

  @Builder static class BuilderInitialized {
    private Integer size = 1; // probe: `@Builder` on the class, initialized
  }

  @Builder @ToString static class BuilderDefault {
    @Builder.Default
    private Integer size = 1; // probe: `@Builder` on the class, initialized, `@Builder.Default`
  }

  @Builder @ToString static class BuilderBlank {
    private Integer size; // probe: `@Builder` on the class, blank
    BuilderBlank(Integer size) { this.size = size; }
  }

  @ToString static class BuilderOnConstructor {
    private Integer size; // probe: `@Builder` on the constructor, blank
    private Integer other = 1; // probe: `@Builder` on the constructor, initialized
    @Builder BuilderOnConstructor(Integer size) { this.size = size; }
  }

  @SuperBuilder static class SuperInitialized {
    private Integer size = 1; // probe: `@SuperBuilder`, initialized
  }

  @SuperBuilder @ToString static class SuperBlank {
    private Integer size; // probe: `@SuperBuilder`, blank
    SuperBlank() { size = 1; }
  }

  @With @AllArgsConstructor static class WithInitialized {
    private Integer size = 1; // probe: `@With` and `@AllArgsConstructor` on the class, initialized
  }

  @With @ToString static class WithBlank {
    private Integer size; // probe: `@With` on the class, blank
    WithBlank(Integer size) { this.size = size; }
  }

  @ToString static class FieldWith {
    @With
    private Integer size; // probe: `@With` on the field, blank
    private Integer other = 1; // probe: `@With` on another field, initialized
    FieldWith(Integer size, Integer ignored) { this.size = size; }
  }

  @NoArgsConstructor @ToString static class NoArgsInitialized {
    private Integer size = 1; // probe: `@NoArgsConstructor`, initialized
  }

  @NoArgsConstructor @ToString static class NoArgsBlank {
    private Integer size; // probe: `@NoArgsConstructor`, blank
    NoArgsBlank(Integer size) { this.size = size; }
  }

  @NoArgsConstructor(force = true) @ToString static class NoArgsForced {
    private Integer size; // probe: `@NoArgsConstructor(force = true)`, blank
    NoArgsForced(Integer size) { this.size = size; }
  }

  @RequiredArgsConstructor @ToString static class RequiredInitialized {
    private Integer size = 1; // probe: `@RequiredArgsConstructor`, initialized
  }

  @RequiredArgsConstructor @ToString static class RequiredBlank {
    private Integer size; // probe: `@RequiredArgsConstructor`, blank
    RequiredBlank(String text) { size = text.length(); }
  }

  @AllArgsConstructor @ToString static class AllInitialized {
    private Integer size = 1; // probe: `@AllArgsConstructor`, initialized
  }

  @AllArgsConstructor @ToString static class AllBlank {
    private Integer size; // probe: `@AllArgsConstructor`, blank
    private static Integer shared = 1; // probe: `@AllArgsConstructor`, static
    AllBlank() { size = 1; }
  }

  @AllArgsConstructor @ToString static class AllInInitializer {
    private Integer size; // probe: `@AllArgsConstructor`, blank, assigned in an initializer block
    { size = 1; }
  }
}
