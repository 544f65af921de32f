// What the block uses of WordPress's own scripts, which it loads as globals.
import type * as React from 'react';

export interface EditProps<Attributes> {
  readonly attributes: Attributes;
  readonly isSelected: boolean;
  setAttributes(changes: Attributes): void;
}

type Props = Record<string, unknown>;

interface WordPress {
  readonly element: typeof React & {
    RawHTML: React.FunctionComponent<{ children?: string }>;
  };
  readonly blockEditor: {
    useBlockProps: ((props?: Props) => Props) & { save(props?: Props): Props };
  };
  readonly blocks: {
    registerBlockType<Attributes>(
      name: string,
      settings: {
        edit: React.FunctionComponent<EditProps<Attributes>>;
        save: React.FunctionComponent<{ attributes: Attributes }>;
      },
    ): void;
  };
  media(settings: Props): {
    on(event: 'select', listener: () => void): void;
    open(): void;
    state(): {
      get(name: 'selection'): { first(): { get(field: 'url'): string } };
    };
  };
}

export const { wp } = globalThis as unknown as { wp: WordPress };
