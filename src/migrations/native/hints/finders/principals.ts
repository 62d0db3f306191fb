import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import type { Survey } from '../survey.ts';
import { libraryCalls } from '../trace/library-calls.ts';

const SECURITY = 'org.springframework.security';

export const AUTHENTICATION = `${SECURITY}.core.Authentication`;
export const USER_DETAILS = `${SECURITY}.core.userdetails.UserDetails`;
const PASSWORD_TOKEN = `${SECURITY}.authentication.UsernamePasswordAuthenticationToken`;

/** The project's own kinds of `Authentication`. */
export function authenticationTypes(survey: Survey): TypeDeclaration[] {
  const jwtToken = `${SECURITY}.oauth2.server.resource.authentication.JwtAuthenticationToken`;
  return survey.subtypesOf(
    AUTHENTICATION,
    `${SECURITY}.authentication.AbstractAuthenticationToken`,
    PASSWORD_TOKEN,
    jwtToken,
  );
}

/** The project's own types that stand for a signed-in user. */
export function principalTypes(survey: Survey): TypeDeclaration[] {
  const declared = survey.subtypesOf(
    USER_DETAILS,
    `${SECURITY}.core.userdetails.User`,
    `${SECURITY}.oauth2.core.user.OAuth2User`,
    `${SECURITY}.oauth2.core.user.DefaultOAuth2User`,
    `${SECURITY}.oauth2.core.oidc.user.OidcUser`,
    `${SECURITY}.oauth2.core.oidc.user.DefaultOidcUser`,
    'java.security.Principal',
  );
  const tokens = ['new', 'authenticated'].flatMap((method) => libraryCalls(survey, [PASSWORD_TOKEN], method));
  const inTokens = tokens.flatMap(({ arguments: [principal] }) => {
    const type = principal && survey.project.sourceOf(principal).typeOf(principal);
    return (type && survey.ownType(type.name, principal)) ?? [];
  });
  return [...new Set([...declared, ...inTokens])];
}
