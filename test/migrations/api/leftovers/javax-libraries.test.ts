import { describe, expect, it } from 'vitest';
import { javaxLibraries } from '../../../../src/migrations/api/leftovers/javax-libraries.ts';
import { libraryRules } from '../../../../src/migrations/build/libraries/rules.ts';
import { jakartaSources } from '../../../../src/migrations/jakarta/sources.ts';
import { blockersMarkedIn } from '../../../support/blocker-case.ts';
import { JAVA } from '../../../support/patch-case.ts';
import { code, pom, runRules } from '../../../support/rule-harness.ts';

async function blocks(text: string, build = pom({ dependencies: ['com.acme.kit:kit-web:1.0'] })) {
  const { findings } = await runRules([...libraryRules, jakartaSources, javaxLibraries], {
    'pom.xml': build,
    [JAVA]: text,
  });
  expect(findings).toMatchObject(blockersMarkedIn(text));
}

describe('a library that was left on javax', () => {
  it('is found by the Jakarta values that it is given', () =>
    blocks(code`
      import com.acme.kit.*;
      import javax.persistence.EntityManager;
      import javax.servlet.http.HttpServletRequest;

      class Sample {
        void run(HttpServletRequest request, EntityManager manager, Audit audit) {
          Addresses.clientOf(request); // \`Addresses\` does not take a \`jakarta.servlet.http.HttpServletRequest\`
          new Finder(manager); // \`com.acme.kit:kit-web\` is still the release
          audit.record("x", request); // Audit
          Names.clean(request.getRequestURI());
        }
      }
    `));

  it('is found by overrides, and by filters that are registered', () =>
    blocks(code`
      import com.acme.kit.GateFilter;
      import com.acme.kit.TraceFilter;
      import javax.servlet.ServletRequest;
      import org.springframework.boot.web.servlet.FilterRegistrationBean;

      class Sample extends GateFilter {
        @Override
        boolean allows(ServletRequest request) { return true; } // has no \`allows\`

        Object filter() {
          return new FilterRegistrationBean<>(new TraceFilter()); // \`TraceFilter\` is no part of
        }
      }
    `));

  it('is not suspected for methods that take anything', () =>
    blocks(code`
      import com.acme.kit.*;
      import javax.servlet.http.HttpServletRequest;

      class Sample implements Handler<HttpServletRequest> {
        @Override
        public void handle(HttpServletRequest request) {
          Checks.checkNotNull(request);
          new Scope().put("request", request);
          ReflectUtil.read(request, "inner");
        }
      }
    `));

  it('is not suspected where the migration moved it, or the code was on Jakarta already', async () => {
    const text = (api: string, library: string) => code`
      import ${library}.Addresses;
      import ${api}.servlet.http.HttpServletRequest;

      class Sample { Object run(HttpServletRequest request) { return Addresses.clientOf(request); } }
    `;
    await blocks(text('javax', 'org.togglz.servlet'), pom({ dependencies: ['org.togglz:togglz-servlet:3.0.0'] }));
    await blocks(text('jakarta', 'com.acme.kit'));
    await blocks(text('javax', 'com.acme.kit').replace(/}\n$/, '} // Addresses\n'));
  });

  it('is not taken for the source of code that the build generates', () =>
    blocks(
      code`
        package com.acme.shop;

        import com.acme.shop.api.OrdersApi;
        import javax.servlet.http.HttpServletRequest;

        class Sample implements OrdersApi { @Override public void list(HttpServletRequest request) {} }
      `,
      pom({ dependencies: ['com.acme:common:1.0'] }).replace(
        '</project>',
        '<build><plugins><plugin><artifactId>openapi-generator-maven-plugin</artifactId></plugin></plugins></build></project>',
      ),
    ));
});
