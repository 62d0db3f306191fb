/**
 * A script that builds in either DSL apply. Unlike Hibernate's Gradle plugin, it adds nothing to the build's
 * classpath, and cannot fall out of step with the Hibernate that Boot manages.
 */
export const ENHANCER_SCRIPT = `// Enhances this project's entities with the Hibernate that the application runs on.
// A native image cannot create proxies at run time, and lazy associations need one or the other.
import java.lang.reflect.InvocationHandler
import java.lang.reflect.Proxy

dependencies {
    runtimeOnly 'org.hibernate.orm:hibernate-core'
}

tasks.named('classes') {
    def folders = sourceSets.main.output.classesDirs
    def libraries = files(configurations.compileClasspath, configurations.runtimeClasspath)
    dependsOn libraries

    doLast {
        def classpath = (folders + libraries).collect { it.toURI().toURL() } as URL[]
        new URLClassLoader(classpath, ClassLoader.platformClassLoader).withCloseable { loader ->
            def load = { name -> loader.loadClass("org.hibernate.bytecode.$name") }
            def defaults = load('enhance.spi.DefaultEnhancementContext').getConstructor().newInstance()
            // Hibernate would otherwise also update the far side of each association, which changes behaviour.
            def context = Proxy.newProxyInstance(loader, [load('enhance.spi.EnhancementContext')] as Class[], { proxy, method, arguments ->
                method.name == 'doBiDirectionalAssociationManagement' ? false : method.invoke(defaults, arguments)
            } as InvocationHandler)
            def enhancer = load('internal.bytebuddy.BytecodeProviderImpl').getConstructor().newInstance().getEnhancer(context)

            def classes = [:]
            folders.asFileTree.matching { include '**/*.class' }.visit { entry ->
                if (!entry.directory) classes[entry.path.replaceAll(/\\.class$/, '').replace('/', '.')] = entry.file
            }
            if (enhancer.respondsTo('discoverTypes')) classes.each { name, file -> enhancer.discoverTypes(name, file.bytes) }
            classes.each { name, file ->
                def enhanced = enhancer.enhance(name, file.bytes)
                if (enhanced != null) file.bytes = enhanced
            }
        }
    }
}
`;
