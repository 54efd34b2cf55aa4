/** The JSX factory. It gives markup as text. */
export function element(tag: string, _properties: unknown, ...children: unknown[]): string {
  return `<${tag}>${children.flat().join("")}</${tag}>`;
}
