/** What is left of `T` once a guard has shown it to be a `G`, keeping all that `T` knew. */
export type Narrowed<T, G> = T extends G ? T : G extends T ? G : T & G;
