import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;

/** Prints the public top-level types of the JDK's `java.*` packages, one a line. */
class ListJdkTypes {
  public static void main(String[] args) throws Exception {
    for (var module : ModuleFinder.ofSystem().findAll()) {
      try (var reader = module.open()) {
        for (String entry : reader.list().filter(name -> name.matches("java/[\\w/]+\\.class")).toList()) {
          String name = entry.replace(".class", "").replace('/', '.');
          if (Modifier.isPublic(Class.forName(name, false, ClassLoader.getSystemClassLoader()).getModifiers())) {
            System.out.println(name);
          }
        }
      }
    }
  }
}
