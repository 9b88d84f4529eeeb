openapi: 3.0.3
info: { title: The shop, version: '1' }
paths:
  /products:
    get:
      operationId: listProducts
      responses:
        '200':
          description: The catalogue
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Product' } }
  /orders:
    post:
      operationId: createOrder
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: '#/components/schemas/Item' } }
      responses:
        '201':
          description: The order that was created
          content:
            application/json:
              schema: { $ref: '#/components/schemas/NewOrder' }
  /orders/{id}:
    get:
      operationId: getOrder
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The order
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        4XX:
          description: The order cannot be shown
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Error' }
components:
  schemas:
    Product:
      type: object
      required: [id, name, price, stock]
      properties:
        id: { type: integer }
        name: { type: string }
        price: { type: number, minimum: 0 }
        stock: { type: integer }
    NewOrder:
      type: object
      additionalProperties: false
      required: [id, createdAt, status, items]
      properties:
        id: { type: string, format: uuid }
        createdAt: { type: string, format: date-time }
        status: { enum: [open, paid] }
        coupon: { type: string, nullable: true }
        items: { type: array, minItems: 1, items: { $ref: '#/components/schemas/Item' } }
    Item:
      type: object
      required: [product, quantity]
      properties:
        product: { type: integer }
        quantity: { type: integer, minimum: 1 }
        price: { type: number, minimum: 0 }
    Order:
      type: object
      required: [id, status, lines, total, customer]
      properties:
        id: { type: integer }
        status: { enum: [open, paid] }
        lines: { type: array, minItems: 1, items: { $ref: '#/components/schemas/Item' } }
        total: { type: number, minimum: 0 }
        customer: { $ref: '#/components/schemas/Customer' }
    Customer:
      type: object
      required: [id, email, address]
      properties:
        id: { type: integer }
        email: { type: string, format: email }
        address:
          type: object
          required: [city, postcode, country]
          properties:
            city: { type: string }
            postcode: { type: string }
            country: { type: string, pattern: '^[A-Z]{2}$' }
    Error:
      type: object
      required: [error]
      properties:
        error: { type: string }
