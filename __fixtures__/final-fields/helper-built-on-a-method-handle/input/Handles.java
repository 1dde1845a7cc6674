import java.lang.invoke.*;
class Handles {
  static MethodHandle setterOf(Class<?> owner, String name) throws ReflectiveOperationException {
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup()).findSetter(owner, name, Object.class);
  }
}
