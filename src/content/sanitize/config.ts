import {
  aBoolean,
  aString,
  isRecord,
  listOf,
  must,
  shape,
  type Validator,
  wrongValue,
} from '../../model/options/validators.js';

/** A local name. Without a namespace, an element is in HTML's and an attribute is in none. */
export type SanitizerName = string | { name: string; namespace?: string | null };

/** An element to keep, which may have attribute lists of its own. */
export type SanitizerElement =
  | string
  | {
      name: string;
      namespace?: string | null;
      attributes?: readonly SanitizerName[];
      removeAttributes?: readonly SanitizerName[];
    };

/** The configuration dictionary of the standard's `setHTML`. None of it lets script through. */
export interface SanitizerConfig {
  /** The only elements to keep. The others go with their content. */
  elements?: readonly SanitizerElement[];
  /** Elements that go with their content. Not together with `elements`. */
  removeElements?: readonly SanitizerName[];
  /** Elements that go and leave their content. */
  replaceWithChildrenElements?: readonly SanitizerName[];
  /** The only attributes to keep, beside those that an element lists. */
  attributes?: readonly SanitizerName[];
  /** Attributes that go. Not together with `attributes`. */
  removeAttributes?: readonly SanitizerName[];
  /** The targets of the only processing instructions to keep. Default: none. */
  processingInstructions?: readonly (string | { target: string })[];
  /** Keep all processing instructions but these. Not together with `processingInstructions`. */
  removeProcessingInstructions?: readonly (string | { target: string })[];
  /** Keep comments. Default: `false`. */
  comments?: boolean;
  /** Keep every `data-` attribute. Only together with `attributes`. Default: `false`. */
  dataAttributes?: boolean;
}

/** A string, or an object with these fields, of which `required` must be there. */
function namesWith(required: string, fields: Readonly<Record<string, Validator>>): Validator {
  const validateFields = shape({ [required]: aString, ...fields });
  return listOf((value, path) => {
    if (typeof value === 'string') return;
    if (!isRecord(value)) throw wrongValue(path, `a string, or an object with a ${required}`, value);
    aString(value[required], `${path}.${required}`);
    validateFields(value, path);
  });
}

const namespace = must('a URI or null', (value) => value === null || typeof value === 'string');
const someNames = namesWith('name', { namespace });
const someTargets = namesWith('target', {});

const aDictionary = shape(
  {
    elements: namesWith('name', { namespace, attributes: someNames, removeAttributes: someNames }),
    removeElements: someNames,
    replaceWithChildrenElements: someNames,
    attributes: someNames,
    removeAttributes: someNames,
    processingInstructions: someTargets,
    removeProcessingInstructions: someTargets,
    comments: aBoolean,
    dataAttributes: aBoolean,
  },
  '. Adjustments such as allowElements go beside the configuration',
);

/** Checks the types. What the lists may hold together is checked as the policy is made. */
export const aConfig: Validator = (value, path) => {
  if (isRecord(value)) aDictionary(value, path);
  else if (value !== 'default') throw wrongValue(path, '"default" or an object', value);
};
