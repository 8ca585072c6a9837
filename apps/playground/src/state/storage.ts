// The tab's storage is a convenience: a browser may forbid it, or it may be full.

export function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`deduce.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  try {
    sessionStorage.setItem(`deduce.${key}`, value);
  } catch {}
}
