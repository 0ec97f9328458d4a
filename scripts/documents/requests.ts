// Requests in everyday words, each with the operations that would serve it. They are model-labelled.
// The ranking was tuned on `tuning`, which was written before it, and never on `heldOut`.

type Requests = Readonly<Record<string, readonly string[]>>;

export const REQUESTS: Readonly<Partial<Record<string, Record<'tuning' | 'heldOut', Requests>>>> = {
  'twilio-api-v2010.json': {
    tuning: {
      'send a text message to a customer': ['createMessage'],
      'make a phone call': ['createCall'],
      'how much money is left on my account': ['fetchBalance'],
      'find a local number to buy in Canada': ['listAvailablePhoneNumberLocal'],
      'buy a phone number': ['createIncomingPhoneNumber'],
      'hang up a call that is in progress': ['updateCall'],
      'show the texts we sent yesterday': ['listMessage'],
      'start recording a live call': ['createCallRecording'],
      'kick someone out of a conference': ['deleteParticipant'],
      'mute a participant in a conference': ['updateParticipant'],
      'who is waiting in the call queue': ['listMember'],
      'get the transcript of a recording': [
        'fetchRecordingTranscription',
        'fetchTranscription',
        'listRecordingTranscription',
      ],
      'how much did we use last month': ['listUsageRecordLastMonth'],
      'alert me when usage passes a limit': ['createUsageTrigger'],
      'set up a subaccount for a new client': ['createAccount'],
    },
    heldOut: {
      'release a phone number we no longer need': ['deleteIncomingPhoneNumber'],
      'look up the status of one SMS': ['fetchMessage'],
      'list the pictures attached to a message': ['listMedia'],
      'verify a new caller id': ['createValidationRequest'],
      'add somebody to a conference call': ['createParticipant'],
      'erase an old recording': [
        'deleteRecording',
        'deleteCallRecording',
        'deleteConferenceRecording',
      ],
      'make a new API key': ['createNewKey'],
      'which countries have numbers for sale': ['listAvailablePhoneNumberCountry'],
      'change the webhook of my phone number': ['updateIncomingPhoneNumber'],
      'see the history of calls': ['listCall'],
    },
  },
  'openai.json': {
    tuning: {
      'turn text into spoken audio': ['createSpeech'],
      'transcribe an mp3 file': ['createTranscription'],
      'generate a picture from a prompt': ['createImage'],
      'ask the chat model a question': ['createChatCompletion', 'createResponse'],
      'which models can I use': ['listModels'],
      'upload a file': ['createFile', 'createUpload'],
      'get embeddings for some sentences': ['createEmbedding'],
      'check whether a text is harmful': ['createModeration'],
      'start fine-tuning a model': ['createFineTuningJob'],
      'stop a batch that is running': ['cancelBatch'],
      'invite a colleague to the organization': ['inviteUser'],
      'what have we spent this month': ['usageCosts'],
      'search my documents in a vector store': ['searchVectorStore'],
      'download the finished video': ['retrieveVideoContent'],
      'remove a user from a project': ['deleteProjectUser'],
    },
    heldOut: {
      'translate German audio to English': ['createTranslation'],
      'edit a photo with a mask': ['createImageEdit'],
      'count the tokens of an input': ['getinputtokencounts'],
      'how is my fine-tuning job doing': ['retrieveFineTuningJob', 'listFineTuningEvents'],
      'see who changed what in the organization': ['listAuditLogs'],
      'raise the rate limit of a project': ['updateProjectRateLimits'],
      'throw away an uploaded file': ['deleteFile'],
      'make a short video clip from a description': ['createVideo'],
      'rename an assistant': ['modifyAssistant'],
      "revoke a project's API key": ['deleteProjectApiKey'],
    },
  },
};
