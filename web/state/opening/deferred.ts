/** A promise that is settled from outside. Nobody has to be waiting when it rejects. */
export class Deferred {
  isSettled = false;
  resolve!: () => void;
  reject!: (reason: unknown) => void;
  readonly promise = new Promise<void>((resolve, reject) => {
    this.resolve = () => {
      this.isSettled = true;
      resolve();
    };
    this.reject = (reason) => {
      this.isSettled = true;
      reject(reason);
    };
  });

  constructor() {
    this.promise.catch(() => {});
  }
}
