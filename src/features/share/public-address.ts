// The page's address as others may have it: with all that names the page, and nothing that signs the sender in.

/** Tested against a name's words, joined by spaces, so that "author" and "design" are not taken for secrets. */
const SECRET_WORD = /\b(auth|authorization|oauth\d?|bearer|jwt|sig|hmac|otp|pass|pwd|pw|sso|saml\w*|x amz|x goog)\b/;
/** Tested against a name's letters alone. */
const SECRET_PART =
  /token|secret|passw|passcode|credential|signature|verifier|nonce|[cx]srf|sess(ion)?(id|key|state)|moodlesession|tempauth|(api|access|auth|private|user|resource|rl)key/;
/** These may also number a page, as in `session=3`. */
const SECRET_UNLESS_NUMBER = /^(session|sess|sid|key|ticket)$/;
/** Parts of a signature or a sign-in, which name nothing once the parameter on the left has gone. */
const COMPANIONS: readonly [RegExp, RegExp][] = [
  [/^signature$/, /^(expires|policy|keypairid|googleaccessid)$/],
  [/^sig$/, /^(s[veprst]|spr|sip|srt|sk[a-z]+)$/],
  [/^(state|code)$/, /^(state|code)$/],
];
const WEB_TOKEN = /\beyJ[\w-]+\.[\w-]+\./;
/** Each with its name, and what takes its place. */
const SECRETS_IN_PATH: readonly [string, RegExp, string][] = [
  ['a session', /;\w*sess\w*=[^/;]*|\/\((?:[A-Z]\(\w+\))+\)(?=\/)/gi, ''],
  ['a token', /\/tokenpluginfile\.php(\/\w+(?=\/))?/, '/pluginfile.php'],
];

interface Parameter {
  /** As it is written in the address. */
  readonly text: string;
  readonly name: string;
  readonly letters: string;
  readonly value: string;
}

const parametersIn = (query: string): Parameter[] =>
  query.split('&').flatMap((text) =>
    [...new URLSearchParams(text)].map(([name, value]) => {
      return { text, name, value, letters: name.toLowerCase().replace(/[^a-z]/g, '') };
    }),
  );

function isSecret(parameter: Parameter, all: readonly Parameter[]): boolean {
  const { name, letters, value } = parameter;
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[\W_]+/g, ' ');
  const inner = parametersIn(/[?;](.*)/.exec(value)?.[1] ?? '');
  return (
    SECRET_WORD.test(words.toLowerCase()) ||
    SECRET_PART.test(letters) ||
    (SECRET_UNLESS_NUMBER.test(letters) && !/^\d{0,4}$/.test(value)) ||
    WEB_TOKEN.test(`${name} ${value}`) ||
    COMPANIONS.some(
      ([lead, companion]) =>
        companion.test(letters) && all.some((other) => other !== parameter && lead.test(other.letters)),
    ) ||
    // A value may be an address with secrets of its own.
    /\/\/[^/]*@/.test(value) ||
    inner.some((each) => isSecret(each, inner))
  );
}

/** `dropped` names what was taken out, and never holds its value. */
export function publicAddress(href: string): { address: string; dropped: string[] } {
  const url = new URL(href);
  const dropped = url.username || url.password ? ['a user name or password'] : [];
  url.username = '';
  url.password = '';
  for (const [what, pattern, rest] of SECRETS_IN_PATH) {
    const path = url.pathname.replace(pattern, rest);
    if (path !== url.pathname) dropped.push(what);
    url.pathname = path;
  }
  const all = parametersIn(url.search.slice(1));
  const secrets = all.filter((parameter) => isSecret(parameter, all));
  url.search = all.flatMap((parameter) => (secrets.includes(parameter) ? [] : parameter.text)).join('&');
  dropped.push(...secrets.map(({ name, value }) => (value ? `“${name.slice(0, 30)}”` : 'a token')));
  return { address: url.href, dropped: [...new Set(dropped)] };
}
