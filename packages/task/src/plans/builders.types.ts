type Split<Text, Separator extends string> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? Head | Split<Rest, Separator>
  : Text;

type Unlisted<Module, Lists> = Exclude<keyof Module & string, Split<Split<Lists, "\n">, " ">>;

/**
 * `true` if every export of the module is a word of one of the lists. Otherwise it is a sentence
 * that names the missing export, which the compiler shows in its error.
 */
export type AllListed<Module, Lists extends string> = [Unlisted<Module, Lists>] extends [never]
  ? true
  : `${Unlisted<Module, Lists>} is in no list of builders.ts`;
