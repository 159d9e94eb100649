import { AjvCompiler } from "@fastify/ajv-compiler";
import { SerializerSelector } from "@fastify/fast-json-stringify-compiler";
import type { FastifyInstance, FastifySchemaCompiler } from "fastify";

export const AJV_OPTIONS = { customOptions: { removeAdditional: false, allowUnionTypes: true } };

/**
 * The scope's routes compile their schemas when they first need them, since a serverless instance calls few of them.
 * A faulty schema then shows only in a request, so this is for routes that our own tests call.
 */
export function compileOnFirstUse(scope: FastifyInstance): void {
  const validatorFor = AjvCompiler()({}, AJV_OPTIONS) as unknown as FastifySchemaCompiler<unknown>;
  const serializerFor = SerializerSelector()({});

  scope.setValidatorCompiler((route) => {
    let validate: ReturnType<typeof validatorFor> | undefined;
    return (data) => {
      validate ??= validatorFor(route);
      return validate(data) ? true : { error: validate.errors ?? [] };
    };
  });
  scope.setSerializerCompiler((route) => {
    let serialize: ReturnType<typeof serializerFor> | undefined;
    return (data) => {
      serialize ??= serializerFor(route as Parameters<typeof serializerFor>[0]);
      return serialize(data);
    };
  });
}
