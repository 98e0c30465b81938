package arqlist.notebook.internal.kernel;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.MethodUtils;

/** Uses the kernel's objects, whose classes are not known when the library is compiled. */
final class Reflection {
  static final String SUPPORTED =
      "IJava 1.3.0 or later, or JJava 1.0a6 or later (pip install --upgrade jjava)";

  private Reflection() {}

  /** Calls the public method that takes these arguments. */
  static Object call(Object target, String method, Object... arguments) {
    try {
      return MethodUtils.invokeMethod(target, method, arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(method, e);
    }
  }

  /** Calls a method whose one parameter is a functional interface of two arguments. */
  static void callWithFunction(Object target, String name, BiConsumer<Object, Object> function) {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findAny()
            .orElseThrow();
    InvocationHandler handler =
        (proxy, called, arguments) -> {
          if (called.getDeclaringClass() == Object.class) {
            return called.invoke(function, arguments);
          }
          function.accept(arguments[0], arguments[1]);
          return null;
        };
    Class<?> type = method.getParameterTypes()[0];
    call(
        target,
        name,
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** The value of a public field. */
  static Object field(Object target, String name) {
    try {
      return target.getClass().getField(name).get(target);
    } catch (ReflectiveOperationException e) {
      throw failure(name, e);
    }
  }

  /** A new object whose fields have the values that this one's have now. */
  static Object copy(Object original) {
    try {
      Object copy = original.getClass().getConstructor().newInstance();
      for (Field field : FieldUtils.getAllFields(original.getClass())) {
        FieldUtils.writeField(field, copy, FieldUtils.readField(field, original, true), true);
      }
      return copy;
    } catch (ReflectiveOperationException e) {
      throw failure(original.getClass().getSimpleName(), e);
    }
  }

  private static IllegalStateException failure(String member, ReflectiveOperationException e) {
    String cause = e.getCause() == null ? "it must be " + SUPPORTED : e.getCause().toString();
    return new IllegalStateException("The kernel failed in " + member + ": " + cause, e);
  }
}
