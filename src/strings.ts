export type Strings = Readonly<Record<string, string>>;
