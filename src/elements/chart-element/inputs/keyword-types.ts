// The types of the keywords as a page gives them: as properties, and in `options`.
import type {
  Alias,
  CamelCase,
  Keyword,
} from '../../../core/keywords/keyword.js';

/** Names with a separator between their parts, joined by another. */
type Rejoined<
  Name,
  From extends string,
  To extends string,
> = Name extends `${infer First}${From}${infer Rest}`
  ? `${First}${To}${Rejoined<Rest, From, To>}`
  : Name;

export type KebabCase<Name> = Rejoined<Name, '_', '-'>;

type Parts<Word> = Rejoined<Rejoined<Word, '-', '_'>, ' ', '_'>;
type Cased<Word> = Word extends string
  ? Word | Uppercase<Word> | Lowercase<Word> | Capitalize<Word>
  : never;

/** The usual ways to write a word of a choice. */
export type Spellings<Word> = Cased<
  Word | Parts<Word> | KebabCase<Parts<Word>> | Rejoined<Parts<Word>, '_', ' '>
>;

/** The text that may stand for a value, as in an attribute: for a choice its words, and otherwise any. */
type TextFor<Input> = [Extract<Input, string>] extends [never]
  ? string
  : string extends Input
    ? string
    : [Input] extends [string | boolean]
      ? | Spellings<Input>
        | `${number}`
        | (true extends Input ? Cased<`${boolean}`> | '' : never)
      : string;

/** `Own` has the types of any keywords that take more than their declaration says. */
type Accepted<Declared, Name, Own> = Name extends keyof Own
  ? Own[Name] | null | undefined
  : Declared[Name & keyof Declared] extends Keyword<unknown, infer Input>
    ? Input | TextFor<Input> | null | undefined
    : Declared[Name & keyof Declared] extends Alias<infer Target>
      ? Accepted<Declared, Target, Own>
      : unknown;

type Taken =
  | keyof HTMLElement
  | 'save'
  | 'marks'
  | 'error'
  | 'options'
  | 'view'
  | 'selection'
  | 'schema';

/** A property for each keyword, in camel case. A name that the element already has gets none. */
export type KeywordProperties<Declared, Own = unknown> = {
  -readonly [
    Name in keyof (Declared & Own) & string as Exclude<CamelCase<Name>, Taken>
  ]: Accepted<Declared, Name, Own>;
};

type NamesOf<Name extends string> = Name | CamelCase<Name> | KebabCase<Name>;

/** Keywords in snake, camel or kebab case. */
export type KeywordSpec<Declared, Own = unknown> = {
  readonly [
    Name in keyof (Declared & Own) & string as NamesOf<Name>
  ]?: Accepted<Declared, Name, Own>;
} & { readonly $schema?: string };

/** Leaves out the choices. It fits an object made elsewhere, whose words TypeScript has widened to `string`. */
type WithoutChoices<Spec> = {
  readonly [
    Name in keyof Spec as string extends Spec[Name] ? Name : never
  ]?: Spec[Name];
} & object;

/** What `el.options` takes. In an object that is written in place, a wrong key or choice is an error. */
export type GivenOptions<Spec> =
  NonNullable<Spec> | WithoutChoices<NonNullable<Spec>> | null | undefined;

/** The keywords of several words as attributes spell them. */
export type KebabProperties<Spec> = {
  [
    Name in keyof Spec as Name extends `${string}-${string}` ? Name : never
  ]?: Spec[Name];
};
