package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.push.Bypass;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.Map;

/**
 * Which leaves a class of writer must be given as events, by one look at the methods that it
 * declares. Wherever that look can't be trusted, it needs everything.
 *
 * @param kinds as {@link Bypass} names them
 * @param mayPull whether it holds an iterator, and so may take events from its own source
 */
record WriterNeeds(Class<?> type, int kinds, boolean mayPull) {
  static final WriterNeeds STANDARD = new WriterNeeds(HtmlWriter.class, Bypass.NOTHING, false);

  /** By the type of the one parameter, which holds even if a method has been renamed. */
  private static final Map<Class<?>, Integer> KINDS =
      Map.of(
          Event.Text.class, Bypass.TEXT,
          Event.SoftBreak.class, Bypass.SOFT_BREAKS,
          Event.Code.class, Bypass.CODE,
          Event.Html.class, Bypass.HTML);

  private static final int ALL_KINDS = Bypass.TEXT | Bypass.SOFT_BREAKS | Bypass.CODE | Bypass.HTML;

  static WriterNeeds of(Class<? extends HtmlWriter> type) {
    try {
      int kinds = Standard.IS_VISIBLE ? Bypass.NOTHING : Bypass.EVERYTHING;
      boolean mayPull = !Standard.IS_VISIBLE;
      for (Class<?> own = type; own != HtmlWriter.class; own = own.getSuperclass()) {
        kinds |= declaredBy(own);
        mayPull |= holdsIterator(own);
      }
      return new WriterNeeds(type, kinds, mayPull);
    } catch (LinkageError | SecurityException e) {
      return new WriterNeeds(type, Bypass.EVERYTHING, true);
    }
  }

  /** A class that shows no methods at all may be hiding them, as in a native image. */
  private static int declaredBy(Class<?> type) {
    Method[] methods = type.getDeclaredMethods();
    int kinds = methods.length == 0 ? Bypass.EVERYTHING : Bypass.NOTHING;
    for (Method method : methods) {
      if (method.getParameterCount() == 1) {
        kinds |= KINDS.getOrDefault(method.getParameterTypes()[0], Bypass.NOTHING);
      }
    }
    return kinds;
  }

  private static boolean holdsIterator(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      if (Iterator.class.isAssignableFrom(field.getType())) {
        return true;
      }
    }
    return false;
  }

  /** Looked at only once there is a subclass. */
  private static final class Standard {
    /** A shrinker may have merged the methods away, or hidden them from reflection. */
    static final boolean IS_VISIBLE = declaredBy(HtmlWriter.class) == ALL_KINDS;
  }
}
