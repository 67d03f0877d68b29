package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.shortcut.LeafKinds;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds which leaves a class of writer must be given as events, by one look at the methods that it
 * declares. Wherever that look can't be trusted, it needs everything.
 */
final class WriterNeeds {
  /** The reference is weak so that the class can be unloaded. */
  private record Known(WeakReference<Class<?>> type, int kinds) {}

  /** By the name of the class, since Android 8 has no {@code ClassValue}. */
  private static final Map<String, Known> KNOWN = new ConcurrentHashMap<>();

  /** By the type of the one parameter, which holds even if a method has been renamed. */
  private static final Map<Class<?>, Integer> KINDS =
      Map.of(
          Event.Text.class, LeafKinds.TEXT,
          Event.SoftBreak.class, LeafKinds.SOFT_BREAKS,
          Event.Code.class, LeafKinds.CODE,
          Event.Html.class, LeafKinds.HTML);

  private WriterNeeds() {}

  /** Returns the kinds, as the bits of {@link LeafKinds}. */
  static int of(Class<? extends HtmlWriter> type) {
    if (type == HtmlWriter.class) {
      return 0;
    }
    Known known = KNOWN.get(type.getName());
    if (known == null || known.type().get() != type) {
      known = new Known(new WeakReference<>(type), look(type));
      KNOWN.put(type.getName(), known);
    }
    return known.kinds();
  }

  private static int look(Class<? extends HtmlWriter> type) {
    try {
      // A shrinker may have merged the standard methods away, or hidden them from reflection.
      boolean visible = kindsOf(HtmlWriter.class.getDeclaredMethods()) == LeafKinds.EVERY_KIND;
      int kinds = visible ? 0 : LeafKinds.EVERY_KIND;
      for (Class<?> own = type; own != HtmlWriter.class; own = own.getSuperclass()) {
        kinds |= declaredBy(own);
      }
      return kinds;
    } catch (LinkageError | SecurityException e) {
      return LeafKinds.EVERY_KIND;
    }
  }

  /** A class that shows no methods at all may be hiding them, as in a native image. */
  private static int declaredBy(Class<?> type) {
    Method[] methods = type.getDeclaredMethods();
    return methods.length == 0 ? LeafKinds.EVERY_KIND : kindsOf(methods);
  }

  private static int kindsOf(Method[] methods) {
    int kinds = 0;
    for (Method method : methods) {
      if (method.getParameterCount() == 1) {
        kinds |= KINDS.getOrDefault(method.getParameterTypes()[0], 0);
      }
    }
    return kinds;
  }
}
